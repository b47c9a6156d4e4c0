export { compileForm } from './compile-form.js';
export type { CompiledForm, CompileOptions } from './compile-form.js';
export type { Result } from './judge.js';
export type { Limits } from './limits.js';
export type { Post } from './post.js';
export type { Check, CheckContext, CheckLike, Verdict } from '../rules/check.js';
export type { Problem, Rule } from '../rules/rule.js';
export type { Value, Values } from '../rules/values.js';
