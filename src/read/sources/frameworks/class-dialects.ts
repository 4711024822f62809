// The languages whose tests are methods with an annotation: Java and Kotlin with JUnit, and C# with xUnit.net, NUnit or MSTest.
import { firstAnswer } from '../../../base/collections.js';
import { isWrittenIn } from '../../../model/language.js';
import { annotationAt, attributeListAt, type Syntax } from '../blocks/statements.js';
import { type Code, UNKNOWN_PART } from '../lexing/code.js';
import { CSHARP, JAVA, KOTLIN, type LexicalRules } from '../lexing/lexical-rules.js';

export interface Dialect {
  rules: LexicalRules;
  syntax: Syntax;
  /** The word that declares the package of a whole file. */
  packageWord: string;
  marksATest: RegExp;
  testStart: RegExp;
  /** What a report may say in place of the name of a class or method, because of one of its annotations. */
  titleOf: (code: Code, mark: number) => string | undefined;
}

const JUNIT: Dialect = {
  rules: JAVA,
  syntax: { classWords: new Set(['class', 'interface', 'enum', 'record']), attributeAt: annotationAt },
  packageWord: 'package',
  marksATest: /^(Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory)$/,
  testStart: /^\s*@(Test|ParameterizedTest|RepeatedTest)\b/,
  titleOf: titleInJunit,
};

const JUNIT_IN_KOTLIN: Dialect = {
  ...JUNIT,
  rules: KOTLIN,
  syntax: {
    classWords: new Set(['class', 'interface', 'object']),
    needsNoBody: /^(class|object)$/,
    functionWord: 'fun',
    declaresByWord: true,
    hasBlockCalls: true,
    endsAtLineBreak: true,
    attributeAt: annotationAt,
  },
};

const DOTNET: Dialect = {
  rules: CSHARP,
  syntax: {
    classWords: new Set(['class', 'interface', 'struct', 'record', 'namespace']),
    attributeAt: (code, index, isFirst) =>
      isFirst && code.text(index) === '[' ? attributeListAt(code, index) : undefined,
  },
  packageWord: 'namespace',
  marksATest: /^(Fact|Theory|Test|TestCase|TestCaseSource|TestMethod|DataTestMethod)(Attribute)?$/,
  testStart: /^\s*\[(Fact|Theory|Test|TestCase|TestMethod)\b/,
  titleOf: titleInDotnet,
};

export function dialectOf(file: string): Dialect {
  if (isWrittenIn(file, 'csharp')) return DOTNET;
  return isWrittenIn(file, 'kotlin') ? JUNIT_IN_KOTLIN : JUNIT;
}

/** Gradle writes the display name, also that of each repetition. */
function titleInJunit(code: Code, mark: number): string | undefined {
  const stated = (): string | undefined => stringAfter(code, mark, /^(|name|value)$/);
  const ofRepeats = (title: string): string => title.replace(/\{[^{}]*\}/g, UNKNOWN_PART).replaceAll("''", "'");
  switch (code.word(mark)) {
    case 'DisplayName':
      return stated();
    case 'TestFactory':
      return UNKNOWN_PART;
    case 'RepeatedTest':
      return ofRepeats(stated() ?? 'repetition {n} of {all}');
    case 'ParameterizedTest':
      return ofRepeats(stated() ?? '[{index}] {arguments}');
    default:
      return undefined;
  }
}

/** NUnit lets a source of cases give each any name. */
function titleInDotnet(code: Code, mark: number): string | undefined {
  const attribute = code.word(mark);
  if (attribute === 'TestCaseSource') return UNKNOWN_PART;
  return stringAfter(code, mark, attribute.endsWith('TestMethod') ? /^(|DisplayName)$/ : /^(Display|Test)Name$/);
}

/** The first string among the arguments of an annotation that has one of some keywords, which may be none. */
export function stringAfter(code: Code, name: number, keyword: RegExp): string | undefined {
  if (code.text(name + 1) !== '(') return undefined;
  return firstAnswer(code.argumentsOf(name + 1), ({ first, end }) => {
    const hasKeyword = code.text(first + 1) === '=';
    return keyword.test(hasKeyword ? code.word(first) : '')
      ? code.stringIn({ first: hasKeyword ? first + 2 : first, end })
      : undefined;
  });
}
