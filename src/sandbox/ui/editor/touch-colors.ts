import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';
import { TOKEN_COLORS } from '../../../styles/head-styles.ts';

const [keyword, text, constant, callable, name, comment] = TOKEN_COLORS;

/** Lezer's kinds of token, in the colours that Shiki gives to the published code. */
export const siteHighlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: [tags.keyword, tags.operator], color: keyword },
    { tag: [tags.string, tags.regexp], color: text },
    { tag: [tags.number, tags.bool, tags.null, tags.self, tags.atom], color: constant },
    {
      tag: [
        tags.function(tags.variableName),
        tags.function(tags.propertyName),
        tags.function(tags.definition(tags.variableName)),
      ],
      color: callable,
    },
    { tag: [tags.typeName, tags.className, tags.definition(tags.propertyName)], color: name },
    { tag: tags.derefOperator, color: 'inherit' },
    { tag: tags.comment, color: comment },
  ]),
);
