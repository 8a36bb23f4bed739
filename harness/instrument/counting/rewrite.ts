/**
 * Shows the operands of each operation to the hooks. The operator itself stays where it was, so the engine still
 * evaluates, converts and throws as it did: `a % b` becomes `H.pair(7, a, b) % H.second`.
 */
import type { AnyNode, CallExpression, MemberExpression, Node } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type { ParsedFile } from '../rewriting.ts';

/** The global through which rewritten code reaches the hooks. */
export const HOOKS = '__gcdlabCount';

const OPERATORS = ['+', '-', '*', '/', '%', '**', '<<', '>>', '&', '|', '^'] as const;
export type Operator = (typeof OPERATORS)[number];

/** Registers a place in the file, and gives the number by which the hooks know it. */
export type SiteOf = (node: Node, operator?: Operator) => number;

const CONVERTERS = /^(BigInt|Number|String|parseInt|parseFloat|asUintN|asIntN)$/;
const ENDS_A_STATEMENT =
  /^(Expression|Return|Throw)Statement$|^(Variable|ExportDefault)Declaration$|^PropertyDefinition$/;

const asOperator = (text: string): Operator | undefined => OPERATORS.find((operator) => operator === text);

/** No bigint can meet such an operand in arithmetic. Leaving these alone keeps code on numbers quick. */
function isNumber(node: AnyNode): boolean {
  if (node.type === 'Literal') return typeof node.value === 'number';
  if (node.type === 'UnaryExpression')
    return node.operator === '+' || (node.operator === '-' && isNumber(node.argument));
  if (node.type !== 'BinaryExpression') return false;
  if (node.operator === '+') return isNumber(node.left) && isNumber(node.right);
  return node.operator === '>>>' || (!!asOperator(node.operator) && (isNumber(node.right) || isNumber(node.left)));
}

/** A call round such an object would cut its chain in two. */
function mayShortCircuit(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || mayShortCircuit(node.object);
  return node.type === 'CallExpression' && (node.optional || mayShortCircuit(node.callee));
}

const nameOf = ({ computed, property }: MemberExpression): unknown =>
  property.type === 'Literal' ? property.value : !computed && property.type === 'Identifier' && property.name;

export function rewriteOperations({ code, tree, editor }: ParsedFile, siteOf: SiteOf): void {
  const closed = new Set<number>();
  // Children come before their parents, so each edit encloses those already made.
  const open = (at: number, text: string): unknown => editor.prependRight(at, ` ${HOOKS}.${text}`);
  const close = (at: number, text: string): unknown => closed.add(at) && editor.appendLeft(at, text);
  const wrap = (hook: string, node: Node): void => {
    open(node.start, `${hook}(${siteOf(node)}, (`);
    close(node.end, '))');
  };

  const filler = /(?:[\s)]|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
  /** The first token after a node and the brackets round it. */
  function tokenAfter({ end }: Node): number {
    filler.lastIndex = end;
    filler.exec(code);
    return filler.lastIndex;
  }

  /** Makes an assignment's target leave its object and key with the hooks, and gives the text that reads it again. */
  function reread(target: AnyNode): string {
    if (target.type !== 'MemberExpression') return code.slice(target.start, target.end);
    const { object, property, computed, start, end } = target;
    const [isSuper, token] = [object.type === 'Super', tokenAfter(object)];
    if (!isSuper) open(start, 'hold(');
    if (computed) {
      editor.update(token, token + 1, isSuper ? `[${HOOKS}.holdKey((` : ', (');
      editor.update(end - 1, end, isSuper ? '))]' : `))[${HOOKS}.key]`);
    } else if (!isSuper) close(token, ')');
    const access = computed ? `[${HOOKS}.key]` : `.${code.slice(property.start, property.end)}`;
    return `${isSuper ? 'super' : `${HOOKS}.object`}${access}`;
  }

  /** Any plain name may stand for a converter, so the hook is shown the function. */
  function rewriteCall(node: CallExpression): void {
    const { callee, arguments: given } = node;
    let converter = callee.type === 'Identifier' && callee.name;
    if (callee.type === 'MemberExpression') {
      const name = String(nameOf(callee));
      if (CONVERTERS.test(name)) converter = JSON.stringify(name);
      if (/^to(Locale)?String$/.test(name) && callee.object.type !== 'Super' && !mayShortCircuit(callee.object)) {
        open(callee.start, `converted(${siteOf(callee.property)}, `);
        close(tokenAfter(callee.object), ')');
      }
    }
    if (!converter || node.optional || given.length === 0 || given.length > 2) return;
    if (given.some(({ type }) => type === 'SpreadElement')) return;
    editor.appendLeft(tokenAfter(callee) + 1, `${HOOKS}.call(${siteOf(node)}, ${converter}, `);
    editor.appendLeft(node.end - 1, given.length === 2 ? `), ${HOOKS}.second` : ')');
  }

  function rewrite(node: AnyNode, parent: AnyNode | undefined): void {
    if (node.type === 'BinaryExpression' || node.type === 'AssignmentExpression') {
      const assigns = node.type === 'AssignmentExpression';
      const operator = asOperator(assigns ? node.operator.slice(0, -1) : node.operator);
      if (!operator || isNumber(node.left) || isNumber(node.right) || (node.left.type === 'CallExpression' && assigns))
        return;
      const [token, site] = [tokenAfter(node.left), siteOf(node.right, operator)];
      const between = assigns ? `= ${HOOKS}.pair(${site}, ${reread(node.left)},` : ',';
      editor.update(token, token + node.operator.length, between);
      if (!assigns) open(node.start, `pair(${site}, `);
      close(node.end, `) ${operator} ${HOOKS}.second`);
    } else if (node.type === 'UpdateExpression') wrap('stepped', node);
    else if (node.type === 'UnaryExpression' && node.operator === '~') wrap('stepped', node.argument);
    else if (node.type === 'CallExpression') rewriteCall(node);
    else if (
      node.type === 'TemplateLiteral' &&
      !(parent?.type === 'TaggedTemplateExpression' && parent.quasi === node)
    ) {
      for (const part of node.expressions) wrap('converted', part);
    } else if (ENDS_A_STATEMENT.test(node.type) && closed.has(node.end)) {
      // After `i++` a line break ended the statement. After a bracket it may not.
      const headsLoop = parent?.type.startsWith('For') && 'body' in parent && parent.body !== node;
      if (!headsLoop) editor.appendLeft(node.end, ';');
    }
  }

  fullAncestor(tree, (node, _, ancestors) => rewrite(node as AnyNode, ancestors.at(-2) as AnyNode | undefined));
}
