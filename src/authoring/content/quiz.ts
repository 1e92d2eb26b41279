// `::quiz[a, b, c]`: predictions that end a lesson, whose wrong choices lead back into its text.
import { AuthorError } from '../problem.ts';
import { nodesOf, onlyDirective, textIn, type Directive } from './directives.ts';
import { fieldError, type Prediction } from './prediction.ts';

export function quizIds({ name, label }: Directive): string[] {
  return name === 'quiz' ? label.split(/[\s,]+/).filter(Boolean) : [];
}

/** Lets a quotation match whatever its line breaks, quotation marks and Markdown. */
function wordsOf(text: string): string {
  return ` ${(text.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).join(' ')} `;
}

export function isQuotedBy(see: string, paragraph: string): boolean {
  return wordsOf(paragraph).includes(wordsOf(see));
}

/**
 * Gives each choice that quotes a paragraph its `anchor`. Throws an AuthorError unless each wrong
 * choice of the quiz names its misconception and one paragraph.
 */
export function linkQuiz(
  page: string,
  directives: Directive[],
  quiz: Prediction[],
  predictions: Prediction[],
): void {
  const directive = onlyDirective(page, directives, 'quiz');
  if (directive && quiz.length === 0) {
    const remedy = 'List their folders, as in ::quiz[first, second, third].';
    throw new AuthorError(page, directive.line, 'this quiz has no questions.', remedy);
  }

  let paragraphs: string[] | undefined;
  for (const question of [...quiz, ...predictions]) {
    for (const [index, choice] of question.choices.entries()) {
      const { correct, misconception, see } = choice;
      if (quiz.includes(question) && !correct && !(misconception && see)) {
        const problem = 'a wrong choice of a quiz needs "misconception" and "see".';
        throw fieldError(question.dir, ['choices', index], problem, 'See docs/quizzes.md.');
      }
      if (!see) continue;
      paragraphs ??= nodesOf(page)
        .filter(({ type }) => type === 'paragraph')
        .map(textIn);
      const quoted = paragraphs.map((text) => isQuotedBy(see, text));
      const found = quoted.filter(Boolean).length;
      choice.anchor = `see--${quoted.indexOf(true)}`;
      if (found === 1) continue;
      const problem = `${found || 'no'} paragraphs of the lesson have the words "${see}".`;
      const remedy = 'Quote a few whole words that only the paragraph which you mean has.';
      throw fieldError(question.dir, ['choices', index, 'see'], problem, remedy);
    }
  }
}
