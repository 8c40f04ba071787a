import type { Rule } from './rule.ts'
import type { Usage } from './runner/usage.ts'

/** They are left out of a question such as "how do I cancel a request". */
const fillers = new Set(['a', 'an', 'the', 'how', 'do', 'i', 'my', 'to', 'of', 'with', 'for'])

/** What a match counts for, by where it is. */
const weights = { keywordPhrase: 20, title: 6, keyword: 4, name: 2, prose: 1 }

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []

const termsOf = (text: string): string[] => wordsOf(text).filter((word) => !fillers.has(word))

/** So that "retries", "retried" and "retry" find each other. */
function stemOf(word: string): string {
  const stem = word.replace(/(ies|ied|ing|ed|es|s|e|y)$/, '')
  return stem.length >= 4 ? stem : word
}

/** The names in code, without its comments. `createSession` also counts as "create" and "session". */
function namesIn(code: string): string[] {
  const bare = code.replace(/\/\/ .*/g, '')
  return [...wordsOf(bare), ...wordsOf(bare.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))]
}

/** Makes a function that says how well a query fits the rule: 0 unless each word starts one of the rule's. */
export function scorerOf(rule: Rule, usage: Usage, topic: string): (query: string) => number {
  const phrases = [rule.id, ...usage.keywords].map((phrase) => termsOf(phrase).join(' '))
  const fields = [
    { weight: weights.title, words: wordsOf(`${rule.id} ${rule.title}`) },
    { weight: weights.keyword, words: usage.keywords.flatMap(wordsOf) },
    { weight: weights.name, words: usage.snippets.flatMap(({ code }) => namesIn(code)) },
    {
      weight: weights.prose,
      words: [topic, rule.statement, rule.reason, ...usage.advice].flatMap(wordsOf),
    },
  ]

  function scoreOf(word: string): number {
    const stem = stemOf(word)
    return fields
      .filter(({ words }) => words.some((own) => own.startsWith(stem)))
      .reduce((sum, { weight }) => sum + weight, 0)
  }

  return (query) => {
    const words = termsOf(query)
    const scores = words.map(scoreOf)
    if (scores.includes(0)) return 0
    // A rule's first keywords are those that it is most about.
    const place = phrases.indexOf(words.join(' '))
    const bonus = place < 0 ? 0 : weights.keywordPhrase * (1 + 1 / Math.max(place, 1))
    return scores.reduce((sum, score) => sum + score, 1) + bonus
  }
}
