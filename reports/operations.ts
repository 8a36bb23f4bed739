/** All that a report cannot tell of an operation. Any other is shown from its rows alone. */

/** The papers study it, and a report leads with it where there is a choice. */
export const MAIN_OPERATION = 'gcd';

/** Its operands are written as one array. */
export const LIST_OPERATION = 'gcdMany';
