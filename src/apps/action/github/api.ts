import { setTimeout as sleep } from 'node:timers/promises';
import type { getOctokit } from '@actions/github';
import { messageOf, UserError } from '../../../base/message.js';
import type { Environment } from '../environment.js';
import { MAX_ATTEMPTS, pauseBeforeRetry } from '../retry.js';

const MAX_WAIT_SECONDS = 120;
const TIMEOUT_MS = 90_000;
/** GitHub allows 80 requests a minute that create content. */
const WRITES_A_MINUTE = 75;
export const PAGE_SIZE = 100;
/** Its answer is a redirect, whose address stands for the data. */
const GET_ARCHIVE = 'GET actions/artifacts/{artifact_id}/zip';

type Parameters = Record<string, unknown>;

interface Failure {
  status?: number;
  response?: { headers?: Partial<Record<string, string>> };
}

/** GitHub refused a request, and asking again would not help. */
class ApiError extends UserError {
  constructor(
    readonly status: number,
    message: string,
    readonly route: string,
  ) {
    super(message);
  }
}

/** With one of the statuses, if any are given. */
export function isRefusal(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && (statuses.length === 0 || statuses.includes(error.status));
}

/** GitHub's REST API, with bounded retries. A relative route, such as `GET pulls`, is one of this repository. */
export class Api {
  /** How many requests it has sent. */
  requestCount = 0;
  private client?: ReturnType<typeof getOctokit>;
  private readonly writeTimes: number[] = [];

  constructor(
    private readonly environment: Environment,
    private readonly token: string,
  ) {}

  /** A request that failed with 5xx may still have taken effect. `findEffect` looks for that before each retry. */
  async request<Data>(
    route: string,
    parameters: Parameters = {},
    findEffect?: () => Promise<Data | undefined>,
  ): Promise<Data> {
    await this.connect();
    for (let attempt = 1; ; attempt++) {
      if (!route.startsWith('GET')) await this.pace();
      try {
        return await this.send(route, parameters);
      } catch (error) {
        await waitToRetry(error, attempt, route);
      }
      const effect = await findEffect?.();
      if (effect !== undefined) return effect;
    }
  }

  /** For what only refines a result, and is not worth a failure or a long wait. */
  async ifAvailable<Data>(route: string, parameters: Parameters): Promise<Data | undefined> {
    const send = (): Promise<Data> => this.send(route, parameters);
    return send()
      .catch(({ response, status = 0 }: Failure) => (response && status >= 500 ? send() : undefined))
      .catch(() => undefined);
  }

  /** Some lists come inside an object, under a `key`. */
  async list<Entry>(route: string, parameters: Parameters = {}, key?: string): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (let page = 1; entries.length === (page - 1) * PAGE_SIZE; page++) {
      const ofPage = { ...parameters, per_page: PAGE_SIZE, page };
      const data = await this.request<Entry[] & Record<string, Entry[]>>(route, ofPage);
      entries.push(...(key ? (data[key] ?? []) : data));
    }
    return entries;
  }

  /** Follows the redirect to a file's storage, which must not see the token. An address lasts a minute, so each attempt asks anew. */
  async downloadArtifact(artifact_id: number, maxBytes: number): Promise<Buffer> {
    // The client's own fetch knows the runner's proxy.
    const fetchFile = ((await this.connect()).request.endpoint.DEFAULTS.request?.fetch ?? fetch) as typeof fetch;
    for (let attempt = 1; ; attempt++) {
      const address = await this.request<string>(GET_ARCHIVE, { artifact_id });
      let trouble: string;
      try {
        const { ok, status, body } = await fetchFile(address, { signal: AbortSignal.timeout(TIMEOUT_MS) });
        if (ok && body) return await bytesOf(body as AsyncIterable<Uint8Array>, maxBytes);
        trouble = `GitHub's storage answered ${status}.`;
        if (status < 500) throw new UserError(`${trouble} Run the job again later.`);
      } catch (error) {
        if (error instanceof UserError) throw error;
        trouble = `GitHub's storage did not answer (${messageOf(error)}).`;
      }
      if (attempt === MAX_ATTEMPTS) throw new UserError(`${trouble} Run the job again later.`);
      await pauseBeforeRetry(trouble, attempt);
    }
  }

  private async send<Data>(route: string, parameters: Parameters): Promise<Data> {
    this.requestCount++;
    const [owner, repo] = this.environment.repository.split('/');
    const redirect = route === GET_ARCHIVE ? 'manual' : 'follow';
    const request = { signal: AbortSignal.timeout(TIMEOUT_MS), redirect } as const;
    const inFull = route.replace(/ (?!\/|https?:)/i, ' /repos/{owner}/{repo}/');
    const repository = inFull !== route && { owner, repo };
    const client = await this.connect();
    const answer = await client.request(inFull, { ...repository, ...parameters, request });
    return (route === GET_ARCHIVE ? (answer.headers.location ?? '') : answer.data) as Data;
  }

  private async connect(): Promise<ReturnType<typeof getOctokit>> {
    if (!this.token) throw new UserError('the input "token" is empty. Leave it out to use the job\'s own token.');
    if (!this.environment.repository) throw new UserError('GITHUB_REPOSITORY is not set. Run this on a GitHub runner.');
    const silent = (): void => undefined;
    const log = { debug: silent, info: silent, warn: silent, error: silent };
    const github = await import('@actions/github');
    return (this.client ??= github.getOctokit(this.token, { baseUrl: this.environment.apiUrl, log }));
  }

  private async pace(): Promise<void> {
    const wait = (this.writeTimes.at(-WRITES_A_MINUTE) ?? 0) + 60_000 - Date.now();
    if (wait > 0) await sleep(wait);
    this.writeTimes.push(Date.now());
  }
}

async function bytesOf(body: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > maxBytes)
      throw new UserError(`The artifact is larger than the limit of ${maxBytes >> 20} MB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function unlessRefused<Data>(request: Promise<Data>, ...statuses: number[]): Promise<Data | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isRefusal(error, ...statuses)) return undefined;
    throw error;
  }
}

async function waitToRetry(error: unknown, attempt: number, route: string): Promise<void> {
  const { status = 500, response } = error as Failure;
  const cause = messageOf(error).replace(/ - https?:\S+$/, '');
  const answer = response ? `GitHub answered ${status} (${cause.slice(0, 300)}).` : `GitHub did not answer (${cause}).`;
  const limitSeconds = rateLimitSeconds(error as Failure, cause);
  if (limitSeconds === undefined && status < 500) throw new ApiError(status, answer, route);

  if (attempt === MAX_ATTEMPTS || (limitSeconds ?? 0) > MAX_WAIT_SECONDS) {
    const trouble = limitSeconds === undefined ? 'It kept failing' : 'Its rate limit would end too late to wait for it';
    throw new UserError(`${answer} ${trouble}. Run the job again later.`);
  }
  await pauseBeforeRetry(answer, attempt, limitSeconds);
}

function rateLimitSeconds({ status, response }: Failure, cause: string): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const headers = response?.headers ?? {};
  const retryAfter = Number(headers['retry-after']);
  if (retryAfter >= 0) return retryAfter;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) return Math.max(1, Math.ceil(reset - Date.now() / 1000));
  return status === 429 || /rate limit/i.test(cause) ? 60 : undefined;
}
