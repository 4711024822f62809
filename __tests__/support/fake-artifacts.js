import { createHash } from 'node:crypto';
import { unzipSync } from 'fflate';
import { serve } from './loopback.js';

const CLAIMS = Buffer.from(JSON.stringify({ scp: 'Actions.Results:run:job' })).toString('base64url');

/** The artifact service of one workflow run, with its blob storage. */
export async function fakeArtifacts() {
  const uploads = new Map();
  const service = { artifacts: new Map(), isBroken: false, isFull: false, listsUnfinished: true };
  /** May answer in place of the service. `proceed` carries the request out. */
  service.intercept = (method, proceed) => proceed();
  /** The names that a re-run has uploaded a second time. A name is unique only within one attempt. */
  service.duplicates = [];
  service.startNextAttempt = () => uploads.forEach((upload) => (upload.isOfEarlierAttempt = true));

  const { url, close } = await serve((request, address, bytes) =>
    service.intercept(request.method === 'PUT' ? 'PUT' : address.pathname.split('/').at(-1), () =>
      answer(request, address, bytes),
    ),
  );

  function answer(request, { pathname, searchParams }, bytes) {
    if (request.method === 'GET')
      return [200, service.artifacts.get(searchParams.get('name')).zip, { 'content-type': 'application/zip' }];
    if (request.method === 'PUT') {
      const upload = uploads.get(decodeURIComponent(pathname.split('/').at(-1)));
      if (searchParams.get('comp') === 'block') upload.blocks.set(searchParams.get('blockid'), bytes);
      else
        upload.zip = Buffer.concat(
          [...String(bytes).matchAll(/<Latest>(.*?)</g)].map(([, id]) => upload.blocks.get(id)),
        );
      return [201];
    }
    const {
      name,
      id_filter,
      name_filter = [...uploads.keys()][id_filter - 1],
      size,
      hash,
      expires_at,
      mime_type,
    } = JSON.parse(bytes);
    if (service.isBroken) return [403, { code: 'permission_denied', msg: 'storage is switched off' }];
    if (service.isFull) return [403, { code: 'resource_exhausted', msg: 'insufficient usage to create artifact' }];
    if (pathname.endsWith('/ListArtifacts')) {
      const { createdAt: created_at, zip } = uploads.get(name_filter) ?? {};
      const isFinished = service.artifacts.has(name_filter);
      const listed = {
        name: name_filter,
        database_id: String([...uploads.keys()].indexOf(name_filter) + 1),
        created_at,
        size: String(isFinished ? zip.length : 0),
      };
      return [200, { artifacts: isFinished || (created_at && service.listsUnfinished) ? [listed] : [] }];
    }
    if (pathname.endsWith('/GetSignedArtifactURL'))
      return [200, { signed_url: `${url}/blob.zip?name=${encodeURIComponent(name)}` }];
    if (pathname.endsWith('/DeleteArtifact'))
      return [200, { ok: [uploads.delete(name), service.artifacts.delete(name)].includes(true), artifact_id: '1' }];
    if (pathname.endsWith('/CreateArtifact')) {
      if (uploads.get(name)?.isOfEarlierAttempt) service.duplicates.push(name);
      else if (uploads.has(name))
        return [409, { code: 'already_exists', msg: 'an artifact with this name already exists on the workflow run' }];
      uploads.set(name, {
        blocks: new Map(),
        expiresAt: expires_at,
        mimeType: mime_type,
        createdAt: new Date().toISOString(),
      });
      return [200, { ok: true, signed_upload_url: `${url}/account/container/${encodeURIComponent(name)}?sig=x` }];
    }
    const { zip, expiresAt, mimeType } = uploads.get(name);
    expect([Number(size), hash]).toEqual([zip.length, `sha256:${createHash('sha256').update(zip).digest('hex')}`]);
    const files = Object.entries(mimeType === 'application/zip' ? unzipSync(zip) : { [name]: zip }).map(
      ([file, content]) => [file, Buffer.from(content).toString()],
    );
    service.artifacts.set(name, { files: Object.fromEntries(files), expiresAt, zip, mimeType });
    return [200, { ok: true, artifact_id: String(100 + service.artifacts.size) }];
  }
  return Object.assign(service, { close, env: { ACTIONS_RESULTS_URL: url, ACTIONS_RUNTIME_TOKEN: `e30.${CLAIMS}.x` } });
}
