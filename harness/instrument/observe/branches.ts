/**
 * Puts a probe at the start of every stretch of code that may or may not run. An `else` that nobody wrote is no such
 * stretch: it has no line to list.
 */
import type { AnyNode, BlockStatement } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type { ParsedFile } from '../rewriting.ts';
import { PROBES, surround } from './edits.ts';

const JUMPS = ['ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement'];
const NEVER_RUN = ['FunctionDeclaration', 'EmptyStatement'];

const isFunction = ({ type }: AnyNode): boolean => type.includes('Function');

/** The statements that may be left by a jump, so that what follows them is a branch. */
function leftEarly({ tree }: ParsedFile): Set<AnyNode> {
  const statements = new Set<AnyNode>();
  fullAncestor(tree, ({ type }, _, ancestors) => {
    if (!JUMPS.includes(type)) return;
    const endsLoop = type === 'BreakStatement' || type === 'ContinueStatement';
    for (const outer of (ancestors as AnyNode[]).toReversed()) {
      if (isFunction(outer) || (endsLoop && /^(For|While|DoWhile|Switch)\w*Statement$/.test(outer.type))) return;
      statements.add(outer);
    }
  });
  return statements;
}

/** Gives the edit for each node. `siteAt` numbers the branch that begins at a node. */
export function branchEditor(file: ParsedFile, siteAt: (start: AnyNode) => number): (node: AnyNode) => void {
  const { editor } = file;
  const jumping = leftEarly(file);
  const probe = (start: AnyNode): string => `${PROBES}.branch(${siteAt(start)})`;
  const before = (statement: AnyNode | undefined): void => {
    if (statement) editor.prependRight(statement.start, `;${probe(statement)};`);
  };
  const expression = (node: AnyNode): void => surround(editor, node, `(${probe(node)},`, ')');
  const block = (node: BlockStatement): void => {
    const first = node.body.find((statement) => !('directive' in statement) && !NEVER_RUN.includes(statement.type));
    if (first) before(first);
    else editor.prependRight(node.end - 1, `;${probe(node)};`);
  };
  const body = (node: AnyNode): void => {
    if (node.type === 'BlockStatement') block(node);
    else surround(editor, node, `{${probe(node)};`, '}');
  };
  const afterJumps = (statements: readonly AnyNode[]): void => {
    const running = statements.filter(({ type }) => !NEVER_RUN.includes(type));
    for (const [index, statement] of running.entries()) if (jumping.has(statement)) before(running[index + 1]);
  };

  return (node) => {
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return node.body.type === 'BlockStatement' ? block(node.body) : expression(node.body);
      case 'IfStatement':
        body(node.consequent);
        return node.alternate ? body(node.alternate) : undefined;
      case 'ConditionalExpression':
        expression(node.consequent);
        return expression(node.alternate);
      case 'LogicalExpression':
        return expression(node.right);
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'CatchClause':
        return body(node.body);
      case 'SwitchStatement':
        for (const { consequent } of node.cases) {
          before(consequent[0]);
          afterJumps(consequent);
        }
        return;
      case 'BlockStatement':
        return afterJumps(node.body);
    }
  };
}
