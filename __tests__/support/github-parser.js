// Answers one question with GitHub's own parsers: JSON on stdin, JSON on stdout.
import { readFileSync } from 'node:fs';
import { register } from 'node:module';

// @actions/workflow-parser is written for bundlers, and imports JSON without saying so.
const hooks = `export const load = (url, context, next) =>
  next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context);`;
register(`data:text/javascript,${encodeURIComponent(hooks)}`);
process.removeAllListeners('warning');

const { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } = await import('@actions/workflow-parser');
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser');
const { data, Evaluator, Lexer, Parser } = await import('@actions/expressions');

const errorsOf = ({ context }) => context.errors.getErrors().map(({ message }) => message);
const QUESTIONS = {
  action: (content) => errorsOf(parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter())),
  async workflow(content) {
    const parsed = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
    if (parsed.value) await convertWorkflowTemplate(parsed.context, parsed.value);
    return errorsOf(parsed);
  },
  expression({ expression, contexts }) {
    const parsed = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), []).parse();
    return new Evaluator(parsed, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate().coerceString();
  },
};
console.log(JSON.stringify(await QUESTIONS[process.argv[2]](JSON.parse(readFileSync(0, 'utf8')))));
