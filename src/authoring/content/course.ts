import { join, resolve } from 'node:path';
import { BASE_PATH } from '../urls.ts';
import { CONTENT_DIR } from './outline.ts';
import { readYaml } from './read-yaml.ts';
import { courseSchema, type CourseSettings } from './schema.ts';

const RELEASED_ID = 'lifecycle-lab';
export const COURSE_FILE = 'course.yaml';
/** Files that the site serves as they are, over the engine's own in `public/`. */
export const PUBLIC_DIR = join(CONTENT_DIR, '_public');

export function loadCourse(root = CONTENT_DIR): CourseSettings {
  const file = join(root, COURSE_FILE);
  return readYaml(file, courseSchema);
}

/**
 * What keeps a course's saved work apart. The released course has always saved without one, and a
 * copy of it in another folder is a course of its own, even before its author has changed the id.
 */
export function scopeOf({ id }: CourseSettings, root = CONTENT_DIR): string {
  return id === RELEASED_ID && root === resolve('content') ? '' : id;
}

/** Part of each storage key and cache name, since courses, and copies of one, may share an origin. */
export function siteKey(): string {
  const scope = scopeOf(loadCourse());
  return scope ? `${scope}:${BASE_PATH}` : BASE_PATH;
}
