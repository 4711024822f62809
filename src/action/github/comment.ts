import { shortHash } from '../../base/text.js';
import type { Job } from '../job.js';
import { info } from '../log.js';
import { ApiError, type Api } from './api.js';
import { testedPullRequest } from './pull-request.js';

const MAX_COMMENT_LENGTH = 65_536;
const ACTIONS_BOT = 'github-actions[bot]';
const COMMENTS = '/repos/{owner}/{repo}/issues/{issue_number}/comments';

interface Comment {
  id: number;
  body?: string;
  user?: { login: string; type: string } | null;
}

/** Keeps one comment for each title up to date. */
export async function keepComment(job: Job, api: Api, markdown: (maxBytes: number) => string): Promise<void> {
  await api.needing('pull-requests: write', async () => {
    const issue_number = await testedPullRequest(job.environment, api);
    if (issue_number === undefined)
      return info('No comment was made: no open pull request has the tested commit as its head.');

    const marker = `<!-- xunit2rst ${shortHash(job.publishing.title)} -->\n`;
    const body = marker + markdown(MAX_COMMENT_LENGTH - marker.length);
    const findOurs = async (): Promise<Comment | undefined> => {
      const comments = await api.list<Comment>(`GET ${COMMENTS}`, { issue_number });
      const marked = comments.filter((comment) => comment.body?.startsWith(marker.trimEnd()));
      const login = marked.length > 0 && (await ownLogin(job, api, marked));
      return marked.find((comment) => comment.user?.login === login);
    };

    const ours = await findOurs();
    if (ours)
      await api.request('PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}', { comment_id: ours.id, body });
    else await api.request(`POST ${COMMENTS}`, { issue_number, body }, findOurs);
    info(`${ours ? 'Updated the' : 'Posted a'} comment on pull request ${issue_number}.`);
  });
}

/** Anyone can copy the marker, so a comment is ours only if this token's account wrote it. */
async function ownLogin({ environment }: Job, api: Api, marked: Comment[]): Promise<string> {
  const user = await unlessRefused(api.request<{ login: string }>('GET /user'));
  if (user) return user.login;
  // REST does not say whose an installation token is. That matters only if an app other than Actions has a comment.
  if (!marked.some(({ user }) => user?.type === 'Bot' && user.login !== ACTIONS_BOT)) return ACTIONS_BOT;
  const answer = await unlessRefused(
    api.request<{ data?: { viewer?: { login: string } } }>(`POST ${environment.graphqlUrl}`, {
      query: '{ viewer { login } }',
    }),
  );
  return answer?.data?.viewer?.login.replace(/(\[bot\])?$/, '[bot]') ?? ACTIONS_BOT;
}

async function unlessRefused<Data>(request: Promise<Data>): Promise<Data | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ApiError) return undefined;
    throw error;
  }
}
