import { describe, expect, test } from 'vitest';
import {
  createSerializer,
  epochDate,
  extensionData,
  field,
  firstOf,
  isoDate,
  type JsonValue,
  model,
  subtype,
  t,
} from 'wireform';
import { parseWithInstants, payloadsOf } from './payloads.js';

enum State {
  Open = 'open',
  Closed = 'closed',
}

@model({ naming: 'snake_case' })
abstract class Resource {
  @extensionData() rest: Record<string, JsonValue> = {};
}

class User extends Resource {
  @field(t.int()) id!: number;
  @field(t.string()) login!: string;
  @field(t.url()) htmlUrl!: URL;
  @field(t.boolean()) siteAdmin!: boolean;
}

/** A push event sends two of a repository's three dates as seconds; other events send ISO text. */
const EitherDate = t.date().using(firstOf(isoDate(), epochDate()));

class Repository extends Resource {
  @field(t.string()) fullName!: string;
  @field(t.boolean(), { name: 'private' }) isPrivate!: boolean;
  @field(User) owner!: User;
  @field(t.string().nullable()) description!: string | null;
  @field(EitherDate) createdAt!: Date;
  @field(t.date()) updatedAt!: Date;
  @field(EitherDate) pushedAt!: Date;
}

class PushedRepository extends Repository {
  @field(t.date().using(epochDate())) override createdAt = new Date(0);
  @field(t.date().using(epochDate())) override pushedAt = new Date(0);
}

class Commit extends Resource {
  @field(t.string({ pattern: '^[0-9a-f]{40}$' })) id!: string;
  @field(t.date()) timestamp!: Date;
  @field(t.set(t.string())) added!: Set<string>;
}

class PushEvent extends Resource {
  @field(t.string()) ref!: string;
  @field(t.string().nullable()) baseRef!: string | null;
  @field(PushedRepository) repository!: PushedRepository;
  @field(User) sender!: User;
  @field(t.array(Commit)) commits!: Commit[];
  @field(t.class(Commit).nullable()) headCommit!: Commit | null;
}

class Reactions extends Resource {
  @field(t.int(), { name: '+1' }) up!: number;
  @field(t.int(), { name: '-1' }) down!: number;
}

class Issue extends Resource {
  @field(t.int()) number!: number;
  @field(t.enum(State)) state!: State;
  @field(t.array(User)) assignees!: User[];
  @field(t.date()) createdAt!: Date;
  @field(t.date().nullable()) closedAt!: Date | null;
  @field(Reactions) reactions!: Reactions;
}

@model({ discriminator: 'action' })
abstract class IssuesEvent extends Resource {
  @field(Issue) issue!: Issue;
  @field(Repository) repository!: Repository;
  @field(User) sender!: User;
}

@subtype('opened')
class IssueOpened extends IssuesEvent {}

@subtype('closed')
class IssueClosed extends IssuesEvent {}

const payloads = payloadsOf('github');
const { push = '', 'issues-opened': opened = '' } = payloads;
const MODELS = { push: PushEvent, 'issues-opened': IssuesEvent };

describe.each([true, false])('compile: %s', (compile) => {
  const json = createSerializer({ compile });

  test('a push event has epoch and ISO dates in one object', () => {
    const raw = JSON.parse(push);
    const dates = {
      createdAt: new Date(raw.repository.created_at * 1000),
      updatedAt: new Date(raw.repository.updated_at),
      pushedAt: new Date(raw.repository.pushed_at * 1000),
    };
    const event = json.parse(PushEvent, push);
    expect(event.repository.owner).toBeInstanceOf(User);
    expect(event).toMatchObject({
      baseRef: null,
      repository: { ...dates, isPrivate: false, description: null },
      commits: [{ timestamp: new Date(raw.commits[0].timestamp), added: new Set(raw.commits[0].added) }],
    });
    expect(event.headCommit).toStrictEqual(event.commits[0]);
    expect(json.decode(Repository, raw.repository)).toMatchObject(dates);
  });

  test('an issues event is chosen by its action', () => {
    const raw = JSON.parse(opened);
    const event = json.parse(IssuesEvent, opened);
    expect(event).toBeInstanceOf(IssueOpened);
    expect(event).toMatchObject({
      issue: {
        state: State.Open,
        createdAt: new Date(raw.issue.created_at),
        closedAt: null,
        assignees: [{ htmlUrl: new URL(raw.issue.assignees[0].html_url), siteAdmin: false }],
        reactions: { up: 0, down: 0 },
      },
      repository: { pushedAt: new Date(raw.repository.pushed_at) },
    });
    expect(json.decode(IssuesEvent, { ...raw, action: 'closed' })).toBeInstanceOf(IssueClosed);
  });

  test.each(Object.entries(payloads))('%s is written with nothing lost, and reads back equal', (name, text) => {
    const codec = json.codec(MODELS[name as keyof typeof MODELS]);
    const event = codec.parse(text);
    const written = codec.stringify(event);
    expect(codec.parse(written)).toStrictEqual(event);
    expect(parseWithInstants(written)).toEqual(parseWithInstants(text));
  });
});
