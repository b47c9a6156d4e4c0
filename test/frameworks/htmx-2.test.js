import { example, htmx } from './htmx-2.bundle.js';
import { htmxContract } from './htmx-contract.js';

describe('htmx 2', () => htmxContract(htmx, example));
