/** What scripts know of the course. The build fills it in. */
export interface CourseFacts {
  name: string;
  /** Keeps its saved work apart. It is empty for the course that was released before there were others. */
  scope: string;
  searchLinks: { page: string; title: string }[];
}

declare const __COURSE__: CourseFacts | undefined;

export const COURSE: CourseFacts =
  typeof __COURSE__ === 'undefined'
    ? { name: 'this site', scope: '', searchLinks: [] }
    : __COURSE__;
