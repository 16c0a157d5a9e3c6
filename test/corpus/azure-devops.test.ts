import { describe, expect, test } from 'vitest';
import { createSerializer, enumAsNumber, enumAsString, field, type TypeLike, t } from 'wireform';
import { parseWithInstants, payloadsOf } from './payloads.js';

enum Status {
  NotSet,
  Active,
  Abandoned,
  Completed,
}

enum Vote {
  Rejected = -10,
  WaitingForAuthor = -5,
  None = 0,
  ApprovedWithSuggestions = 5,
  Approved = 10,
}

enum Permission {
  None = 0,
  Read = 1,
  Write = 2,
  Delete = 4,
  ManageMembership = 8,
  CreateScope = 16,
}

const Page = <Item extends TypeLike>(item: Item) => t.object({ count: t.int(), value: t.array(item) });
const Commit = t.object({ commitId: t.string({ pattern: '^[0-9a-f]{40}$' }), url: t.url() });
const Project = t.object({ id: t.guid(), name: t.string(), state: t.string() });

class Identity {
  @field(t.guid()) id!: string;
  @field(t.string()) displayName!: string;
  @field(t.string()) uniqueName!: string;
  @field(t.url()) url!: URL;
  @field(t.url()) imageUrl!: URL;
}

class Reviewer extends Identity {
  @field(t.url()) reviewerUrl!: URL;
  @field(t.enum(Vote).using(enumAsNumber())) vote!: Vote;
  @field(t.boolean().default(false), { omit: 'default' }) isContainer!: boolean;
}

class Repository {
  @field(t.guid()) id!: string;
  @field(t.string()) name!: string;
  @field(t.url()) url!: URL;
  @field(Project) project!: { id: string; name: string; state: string };
}

class PullRequest {
  @field(t.int(), { name: 'pullRequestId' }) id!: number;
  @field(t.int()) codeReviewId!: number;
  @field(Repository) repository!: Repository;
  @field(t.enum(Status)) status!: Status;
  @field(Identity) createdBy!: Identity;
  @field(t.date()) creationDate!: Date;
  @field(t.date().optional()) closedDate?: Date;
  @field(t.date().optional()) completionQueueTime?: Date;
  @field(t.string()) title!: string;
  @field(t.string()) description!: string;
  @field(t.string()) sourceRefName!: string;
  @field(t.string()) targetRefName!: string;
  @field(t.string()) mergeStatus!: string;
  @field(t.guid()) mergeId!: string;
  @field(Commit) lastMergeSourceCommit!: { commitId: string; url: URL };
  @field(Commit) lastMergeTargetCommit!: { commitId: string; url: URL };
  @field(Commit) lastMergeCommit!: { commitId: string; url: URL };
  @field(t.array(Reviewer)) reviewers!: Reviewer[];
  @field(t.url()) url!: URL;
  @field(t.boolean()) supportsIterations!: boolean;
}

class AccessEntry {
  @field(t.string()) descriptor!: string;
  @field(t.flags(Permission)) allow!: Permission;
  @field(t.flags(Permission)) deny!: Permission;
}

class AccessList {
  @field(t.boolean()) inheritPermissions!: boolean;
  @field(t.string()) token!: string;
  @field(t.map(t.string(), AccessEntry), { name: 'acesDictionary' }) entries!: Map<string, AccessEntry>;
}

const { 'access-control-lists': accessText = '', ...pullRequestTexts } = payloadsOf('azure-devops');

describe.each([true, false])('compile: %s', (compile) => {
  const json = createSerializer({ unknownMembers: 'error', compile });
  const pullRequests = json.codec(Page(PullRequest), { converters: [enumAsString({ naming: 'camelCase' })] });
  const accessLists = json.codec(Page(AccessList), { converters: [enumAsNumber()] });

  test.each([
    ['pull-requests', Status.Active, Vote.None],
    ['pull-requests-completed', Status.Completed, Vote.Approved],
  ])('%s reads into typed values', (name, status, vote) => {
    const text = pullRequestTexts[name] ?? '';
    const page = pullRequests.parse(text);
    expect(page.value).toHaveLength(page.count);
    for (const [index, sent] of JSON.parse(text).value.entries()) {
      const request = page.value[index];
      expect(request).toBeInstanceOf(PullRequest);
      expect(request?.reviewers[0]).toBeInstanceOf(Reviewer);
      expect(request).toMatchObject({
        id: sent.pullRequestId,
        status,
        creationDate: new Date(sent.creationDate),
        url: new URL(sent.url),
        reviewers: [{ vote, isContainer: sent.reviewers[0].isContainer === true }],
      });
      expect(request?.closedDate instanceof Date).toBe(status === Status.Completed);
    }
  });

  test.each(Object.entries(pullRequestTexts))('%s is written to the millisecond, and reads back equal', (_, text) => {
    const page = pullRequests.parse(text);
    const written = pullRequests.stringify(page);
    expect(pullRequests.parse(written)).toStrictEqual(page);
    expect(parseWithInstants(written)).toEqual(parseWithInstants(text));
  });

  test('access control lists read into maps of flags', () => {
    const lists = accessLists.parse(accessText).value;
    const entries = lists.flatMap((list) => [...list.entries]);
    expect(entries).toHaveLength(accessText.split('"descriptor"').length - 1);
    for (const [key, entry] of entries) {
      expect(entry).toBeInstanceOf(AccessEntry);
      expect(entry.descriptor).toBe(key);
    }
    expect(new Set(entries.map(([, { allow }]) => json.encode(t.flags(Permission), allow)))).toEqual(
      new Set(['Read', 'ManageMembership', 'Read, Write, Delete, ManageMembership, CreateScope']),
    );
  });

  test('access control lists are written as they came, and read back equal', () => {
    const page = accessLists.parse(accessText);
    const written = accessLists.stringify(page);
    expect(written).toBe(JSON.stringify(JSON.parse(accessText)));
    expect(accessLists.parse(written)).toStrictEqual(page);
  });
});
