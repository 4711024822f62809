import { setTimeout as sleep } from 'node:timers/promises';
import { needsAttention } from '../../../assess/assessment.js';
import { partition } from '../../../base/collections.js';
import { UserError } from '../../../base/message.js';
import { shortHash } from '../../../base/text.js';
import { toneOfOutcome } from '../../../write/tone.js';
import { type Job, jobKey } from '../job.js';
import { info } from '../log.js';
import { unlessRefused } from './api.js';
import { bodyWith, type CommentResult, resultsIn } from './comment-body.js';
import { pullRequestsOfEvent } from './pull-request.js';
import { caveatOf, standsForTested } from './tested.js';
import { newWriter, standingResults, type Writer } from './writers.js';

/** GitHub cannot update a comment on a condition. So a writer looks again, once a write that crossed its own has landed. */
const SETTLE_MS = 2000;
const MAX_WRITES = 5;
const ACTIONS_BOT = 'github-actions[bot]';

interface Comment {
  id: number;
  body?: string;
  user?: { login: string; type: string } | null;
}

/** Keeps one comment for each workflow, job, variant and title up to date. */
export async function keepComment(job: Job, markdown: (maxBytes: number) => string): Promise<void> {
  // A pull request that has moved on since its head was tested must not get these results.
  const numbers: number[] = [];
  for (const { number, head } of await pullRequestsOfEvent(job))
    if (await standsForTested(head.sha, job)) numbers.push(number);
  if (numbers.length === 0)
    info('No comment was made: this run did not test the current head of an open pull request.');
  for (const number of numbers) info(`${await keepCommentOn(number, job, markdown)} on pull request ${number}.`);
}

/** Gives what it did. */
async function keepCommentOn(number: number, job: Job, markdown: (maxBytes: number) => string): Promise<string> {
  const { api, publishing, environment, tested } = job;
  const start = `<!-- xunit2rst job ${jobKey(job)} `;
  // Release 1.0 knew its comment by the title alone. Such a comment is taken over, so that none is left stale.
  const releasedMarker = `<!-- xunit2rst ${shortHash(publishing.title)} -->`;
  const isPush = environment.testingEvent === 'push';
  const marker = `${start}${tested.sha} ${isPush ? 'push' : 'pull'} -->`;
  const result = { ...newWriter(environment), tone: toneOfOutcome(job.outcome, caveatOf(tested)), markdown };

  async function find(): Promise<{ own: Comment[]; released?: Comment }> {
    const comments = await api.list<Comment>(`GET issues/${number}/comments`);
    const marked = comments.filter(({ body }) => body?.startsWith(start) || body?.startsWith(releasedMarker));
    const login = marked.length > 0 && (await ownLogin(job, marked));
    const ours = marked.filter(({ user }) => user?.login === login);
    const [own, [released]] = partition(ours, ({ body = '' }) => body.startsWith(start));
    return { own, released };
  }
  /** While a request waits for its retry, another writer may come. Its text must then be read, and not overwritten. */
  function update(comment: Comment, body: string): Promise<unknown> {
    const findChanged = async (): Promise<Comment | undefined> =>
      (await find()).own.find(({ id, body: now }) => id === comment.id && now !== comment.body);
    return api.request(`PATCH issues/comments/${comment.id}`, { body }, findChanged);
  }
  const resultsOf = (comments: Comment[]): CommentResult[] =>
    comments.flatMap(({ body = '' }) => (body.startsWith(marker) ? resultsIn(body) : []));
  const isOurs = ({ id }: Writer): boolean => id === result.id;

  const found = await find();
  // A pull request's run tested the merge, which says more.
  if (isPush && found.own.some((comment) => comment.body?.startsWith(`${start}${tested.sha} pull`)))
    return "Kept the comment of the pull request's own run";
  const isQuiet = publishing.commentOn === 'attention' && !tested.isOfBaseBranch && !needsAttention(job.outcome);

  // Several jobs with this title may try to take over the same comment. Those that do not get it post their own.
  let comments = found.own.length === 0 && found.released && !isPush ? [found.released] : found.own;
  let known: CommentResult[] = [];
  let deed = 'Updated the comment';
  for (let write = 1; write <= MAX_WRITES; write++) {
    const [first, ...twins] = comments;
    known = standingResults([...known, ...resultsOf(comments), result]);
    if (!known.some(isOurs)) return 'Kept the comment of a newer run';
    if (!first && isQuiet) return 'All is well, so no comment was made';
    const body = bodyWith(known, marker, publishing.title);
    const findPosted = async (): Promise<Comment | undefined> =>
      (await find()).own.find((comment) => resultsOf([comment]).some(isOurs));
    if (first) await update(first, body);
    else await api.request(`POST issues/${number}/comments`, { body }, findPosted);
    if (!first) deed = 'Posted a comment';
    for (const { id } of twins) await unlessRefused(api.request(`DELETE issues/comments/${id}`), 404);

    // A pass of a writer that seems to be alone is not worth the wait.
    if (result.tone !== 'good' || known.length > 1 || (first && first === found.released)) await sleep(SETTLE_MS);
    comments = (await find()).own;
    // A run of a newer commit may have taken the comment meanwhile.
    const ofThisCommit = isPush ? marker : `${start}${tested.sha} `;
    const isReplaced = comments.some(({ body: text }) => !text?.startsWith(ofThisCommit) && text !== first?.body);
    if (isReplaced || (comments.length === 1 && resultsOf(comments).some(isOurs))) return deed;
    if (comments.length === 0 && !first) return deed;
  }
  throw new UserError('other jobs of the same name kept overwriting it.', 'Give each its own "variant".');
}

/** Anyone can copy the marker, so a comment is ours only if this token's account wrote it. */
async function ownLogin({ environment, api }: Job, marked: Comment[]): Promise<string> {
  const user = await unlessRefused(api.request<{ login: string }>('GET /user'));
  if (user) return user.login;
  // REST does not say whose an installation token is. That matters only if an app other than Actions has a comment.
  if (!marked.some(({ user }) => user?.type === 'Bot' && user.login !== ACTIONS_BOT)) return ACTIONS_BOT;
  const query = '{ viewer { login } }';
  const answer = await unlessRefused(
    api.request<{ data?: { viewer?: { login: string } } }>(`POST ${environment.graphqlUrl}`, { query }),
  );
  return answer?.data?.viewer?.login.replace(/(\[bot\])?$/, '[bot]') ?? ACTIONS_BOT;
}
