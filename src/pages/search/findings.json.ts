import { findingLessons } from '../../authoring/content/tool-lessons.ts';

export function GET(): Response {
  return Response.json(findingLessons());
}
