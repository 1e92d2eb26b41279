import { downloadKit } from '../../authoring/download-kit.ts';

export function GET(): Response {
  return Response.json(downloadKit());
}
