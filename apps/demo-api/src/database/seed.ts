import { hashPassword } from '../auth/passwords.ts'
import { demoAccounts, demoPassword } from '../contract/index.ts'
import { randomId } from '../crypto.ts'
import type { Database } from './database.ts'
import featured from './products/featured.json' with { type: 'json' }
import range from './products/range.json' with { type: 'json' }

/** Fills an empty database. Returns the secret that signs tokens. */
export async function seed(db: Database): Promise<string> {
  const read = (): string | undefined =>
    db.get<{ value: string }>("SELECT value FROM secrets WHERE name = 'signing'")?.value
  if (read()) return read()!

  const password = await hashPassword(demoPassword)
  db.transaction(() => {
    if (read()) return
    db.run("INSERT INTO secrets VALUES ('signing', ?)", randomId() + randomId())
    for (const { id, email, name, role } of demoAccounts) {
      db.run(
        "INSERT INTO users VALUES (?, ?, ?, ?, 'retail', ?, NULL)",
        id,
        email,
        name,
        role,
        password,
      )
    }
    for (const { id, category, cents, stock, addedAt, ...texts } of [...featured, ...range]) {
      const values = [
        id,
        category,
        cents,
        id,
        stock,
        `${addedAt}T09:00:00.000Z`,
        JSON.stringify(texts),
      ]
      db.run("INSERT INTO products VALUES (?, ?, ?, 'USD', ?, ?, ?, ?)", ...values)
    }
  })
  return read()!
}
