/** Puts probes around comparisons, look-ups and arithmetic. Every operator stays where it is, and so means the same. */
import type { AnyNode, CallExpression } from 'acorn';
import type { ParsedFile } from '../rewriting.ts';
import { PROBES, passThrough, surround } from './edits.ts';
import type { Site } from './sites.ts';

const EQUALITIES = ['===', '!==', '==', '!='];
const ORDERS = ['<', '<=', '>', '>='];
const ARITHMETIC = ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '>>>'];
const LOOKUPS = ['has', 'get', 'includes', 'indexOf', 'startsWith', 'endsWith', 'test'];
/** Functions that do an operator's work, with the number of their arguments. */
const FUNCTIONS = new Map([
  ['BigInt.asUintN', 2],
  ['BigInt.asIntN', 2],
  ['Math.imul', 2],
  ['Math.clz32', 1],
  ['Number', 1],
]);

const isNoNumber = (node: AnyNode): boolean =>
  (node.type === 'UnaryExpression' && ['typeof', 'void', '!'].includes(node.operator)) ||
  (node.type === 'Identifier' && node.name === 'undefined') ||
  (node.type === 'Literal' && (node.value === null || typeof node.value === 'boolean'));

/** Tables are declared at the top of a file. */
function topLevelNames({ tree }: ParsedFile): Set<string> {
  const declarations = tree.body.map((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : node));
  const targets = declarations.flatMap((node) => (node?.type === 'VariableDeclaration' ? node.declarations : []));
  return new Set(targets.flatMap(({ id }) => (id.type === 'Identifier' ? id.name : [])));
}

/** Gives the edit for each node. `add` numbers a site. */
export function valueEditor(
  file: ParsedFile,
  add: (site: Site) => number,
): (node: AnyNode, ancestors: readonly AnyNode[]) => void {
  const { editor, code } = file;
  const tables = topLevelNames(file);
  const isTable = (node: AnyNode): boolean => node.type === 'Identifier' && tables.has(node.name);
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);

  function binary(node: AnyNode, left: AnyNode, right: AnyNode | undefined, site: Site): void {
    const isArithmetic = site.kind === 'arithmetic';
    passThrough(editor, left, isArithmetic ? 'operand' : 'left');
    if (right) passThrough(editor, right, 'right');
    passThrough(editor, node, isArithmetic ? 'computed' : site.kind === 'lookup' ? 'found' : 'compared', add(site));
  }

  function condition(node: AnyNode | null | undefined): void {
    if (node?.type === 'Identifier' || (node?.type === 'BinaryExpression' && ARITHMETIC.includes(node.operator))) {
      passThrough(editor, node, 'tested', add({ kind: 'equality', operator: '!==' }));
    }
  }

  function indexed(key: AnyNode, table: AnyNode): void {
    const site = add({ kind: 'lookup', operator: '[]' });
    surround(editor, key, ` ${PROBES}.indexed(${site},(`, `),${textOf(table)})`);
  }

  function call(node: CallExpression): void {
    const { callee, arguments: given } = node;
    const [first, second] = given;
    if (!first || given.some(({ type }) => type === 'SpreadElement')) return;
    const name = callee.end - callee.start < 20 ? textOf(callee) : '';
    if (FUNCTIONS.get(name) === given.length) binary(node, first, second, { kind: 'arithmetic', operator: name });
    else if (callee.type === 'MemberExpression' && !callee.computed && callee.object.type !== 'Super') {
      const operator = textOf(callee.property);
      if (LOOKUPS.includes(operator) && !second) binary(node, callee.object, first, { kind: 'lookup', operator });
    }
  }

  return (node, ancestors) => {
    switch (node.type) {
      case 'BinaryExpression': {
        const { operator, left, right } = node;
        if (left.type === 'PrivateIdentifier' || isNoNumber(left) || isNoNumber(right)) return;
        if (operator === 'in' && isTable(right)) indexed(left, right);
        if (ARITHMETIC.includes(operator)) binary(node, left, right, { kind: 'arithmetic', operator });
        if (EQUALITIES.includes(operator)) binary(node, left, right, { kind: 'equality', operator });
        if (ORDERS.includes(operator)) binary(node, left, right, { kind: 'order', operator });
        return;
      }
      case 'AssignmentExpression': {
        const operator = node.operator.slice(0, -1);
        if (node.left.type !== 'Identifier' || !ARITHMETIC.includes(operator)) return;
        passThrough(editor, node.right, 'right');
        surround(editor, node, `${PROBES}.operand(${node.left.name}),`, '');
        return passThrough(editor, node, 'computed', add({ kind: 'arithmetic', operator }));
      }
      case 'CallExpression':
        // A probe inside an optional chain would keep it from stopping short.
        return ancestors.some(({ type }) => type === 'ChainExpression' || type === 'NewExpression')
          ? undefined
          : call(node);
      case 'MemberExpression':
        return node.computed && isTable(node.object) ? indexed(node.property, node.object) : undefined;
      case 'SwitchStatement':
        passThrough(editor, node.discriminant, 'switched');
        for (const { test } of node.cases) {
          if (test) passThrough(editor, test, 'label', add({ kind: 'equality', operator: '===' }));
        }
        return;
      case 'IfStatement':
      case 'ConditionalExpression':
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
        return condition(node.test);
      case 'LogicalExpression':
        return node.operator === '&&' ? condition(node.left) : undefined;
      case 'UnaryExpression':
        return node.operator === '!' ? condition(node.argument) : undefined;
    }
  };
}
