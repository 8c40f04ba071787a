const forms: Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other']
const rules = new Intl.PluralRules('ar')

/** Which of a message's six forms a count takes. vue-i18n's own rule knows only English's. */
export function arabicPlural(count: number, formCount: number): number {
  return Math.min(forms.indexOf(rules.select(count)), formCount - 1)
}
