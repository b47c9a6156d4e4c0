import { example, htmx } from './htmx-4.bundle.js';
import { htmxContract } from './htmx-contract.js';

describe('htmx 4', () => htmxContract(htmx, example));
