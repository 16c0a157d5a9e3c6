import { Profile } from '../../workloads/profile.js';
import { boolean, escaped, int, number, object, string } from './checks.js';

/** Checks a parsed profile. Unlike wireform, it does not look for an absent member in another letter case. */
export function readProfile(input: unknown): Profile {
  const { id, login, email, active, name, company, location, bio, followers, following, rating, verified } =
    object(input);
  const profile = new Profile();
  profile.id = int(id);
  profile.login = string(login);
  profile.email = string(email);
  profile.active = boolean(active);
  if (name !== undefined) profile.name = string(name);
  if (company !== undefined) profile.company = string(company);
  if (location !== undefined) profile.location = string(location);
  if (bio !== undefined) profile.bio = string(bio);
  if (followers !== undefined) profile.followers = int(followers);
  if (following !== undefined) profile.following = int(following);
  if (rating !== undefined) profile.rating = number(rating);
  if (verified !== undefined) profile.verified = boolean(verified);
  return profile;
}

/** Checks a profile and writes its text. */
export function writeProfile(value: unknown): string {
  const { id, login, email, active, name, company, location, bio, followers, following, rating, verified } =
    object(value);
  let text = `{"id":${int(id)},"login":"${escaped(login)}","email":"${escaped(email)}`;
  text += boolean(active) ? '","active":true' : '","active":false';
  if (name !== undefined) text += `,"name":"${escaped(name)}"`;
  if (company !== undefined) text += `,"company":"${escaped(company)}"`;
  if (location !== undefined) text += `,"location":"${escaped(location)}"`;
  if (bio !== undefined) text += `,"bio":"${escaped(bio)}"`;
  if (followers !== undefined) text += `,"followers":${int(followers)}`;
  if (following !== undefined) text += `,"following":${int(following)}`;
  if (rating !== undefined) text += `,"rating":${number(rating)}`;
  if (verified === undefined) return `${text}}`;
  return text + (boolean(verified) ? ',"verified":true}' : ',"verified":false}');
}
