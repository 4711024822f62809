import { setTimeout as sleep } from 'node:timers/promises';
import { needsAttention } from '../../../assess/assessment.js';
import { partition } from '../../../base/collections.js';
import { shortHash } from '../../../base/text.js';
import { type Job, jobKey } from '../job.js';
import { info } from '../log.js';
import { unlessRefused } from './api.js';
import { pullRequestsOfEvent } from './pull-request.js';
import { standsForTested } from './tested.js';

const MAX_COMMENT_LENGTH = 65_536;
const TAKE_OVER_MS = 2000;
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
  const marker = `${start}${tested.sha} ${isPush ? 'push' : 'pull'} -->\n`;
  const body = marker + markdown(MAX_COMMENT_LENGTH - marker.length);

  async function find(): Promise<{ own: Comment[]; released?: Comment }> {
    const comments = await api.list<Comment>(`GET issues/${number}/comments`);
    const marked = comments.filter(({ body }) => body?.startsWith(start) || body?.startsWith(releasedMarker));
    const login = marked.length > 0 && (await ownLogin(job, marked));
    const ours = marked.filter(({ user }) => user?.login === login);
    const [own, [released]] = partition(ours, ({ body = '' }) => body.startsWith(start));
    return { own, released };
  }
  const update = ({ id }: Comment): Promise<unknown> => api.request(`PATCH issues/comments/${id}`, { body });

  const { own, released } = await find();
  // A pull request's run tested the merge, which says more.
  if (isPush && own.some((comment) => comment.body?.startsWith(`${start}${tested.sha} pull`)))
    return "Kept the comment of the pull request's own run";
  for (const comment of own) await update(comment);
  if (own.length > 0) return 'Updated the comment';

  if (released && !isPush) {
    await update(released);
    // Several jobs with this title may try to take over the same comment. Those that do not get it post their own.
    await sleep(TAKE_OVER_MS);
    if ((await find()).own.length > 0) return 'Updated the comment';
  }
  if (publishing.commentOn === 'attention' && !tested.isOfBaseBranch && !needsAttention(job.outcome))
    return 'All is well, so no comment was made';
  await api.request(`POST issues/${number}/comments`, { body }, async () => (await find()).own[0]);
  return 'Posted a comment';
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
