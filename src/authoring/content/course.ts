import { join } from 'node:path';
import { CONTENT_DIR } from './outline.ts';
import { readYaml } from './read-yaml.ts';
import { courseSchema, type CourseSettings } from './schema.ts';

export const COURSE_FILE = 'course.yaml';
/** Files that the site serves as they are, over the engine's own in `public/`. */
export const PUBLIC_DIR = join(CONTENT_DIR, '_public');

export function loadCourse(root = CONTENT_DIR): CourseSettings {
  const file = join(root, COURSE_FILE);
  return readYaml(file, courseSchema);
}
