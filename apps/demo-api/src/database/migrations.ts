/** Entry n takes a database from version n to n + 1. A released entry is never edited. */
export const migrations = [
  `
  CREATE TABLE secrets (name TEXT PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE users (
    id TEXT PRIMARY KEY, email TEXT NOT NULL UNIQUE, name TEXT NOT NULL, role TEXT NOT NULL,
    tenant TEXT NOT NULL, password TEXT NOT NULL, guest_since INTEGER
  );
  CREATE TABLE sessions (
    id TEXT PRIMARY KEY, user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    scope TEXT NOT NULL, refresh_digest TEXT NOT NULL UNIQUE, expires_at INTEGER NOT NULL
  );
  CREATE TABLE products (
    id TEXT PRIMARY KEY, category TEXT NOT NULL, cents INTEGER NOT NULL, currency TEXT NOT NULL,
    image TEXT NOT NULL, stock INTEGER NOT NULL, added_at TEXT NOT NULL, texts TEXT NOT NULL
  );
  CREATE TABLE orders (
    id TEXT PRIMARY KEY, user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    details TEXT NOT NULL, created_at TEXT NOT NULL
  );
  CREATE INDEX orders_by_user ON orders (user_id);
  CREATE TABLE charges (
    id TEXT PRIMARY KEY, order_id TEXT NOT NULL REFERENCES orders ON DELETE CASCADE,
    provider TEXT NOT NULL, paid_at INTEGER
  );
  CREATE INDEX charges_by_order ON charges (order_id);
  CREATE TABLE idempotency_keys (
    owner TEXT NOT NULL, key TEXT NOT NULL, fingerprint TEXT NOT NULL, answer TEXT NOT NULL,
    created_at INTEGER NOT NULL, PRIMARY KEY (owner, key)
  );
  `,
  `
  CREATE TABLE wishes (
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    product_id TEXT NOT NULL REFERENCES products, PRIMARY KEY (user_id, product_id)
  );
  CREATE TABLE exports (
    id TEXT PRIMARY KEY, user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    format TEXT NOT NULL, created_at INTEGER NOT NULL, ready_at INTEGER NOT NULL
  );
  CREATE TABLE messages (
    id TEXT PRIMARY KEY, owner TEXT NOT NULL, details TEXT NOT NULL, created_at TEXT NOT NULL
  );
  CREATE TABLE consents (
    scope TEXT PRIMARY KEY, analytics INTEGER NOT NULL, marketing INTEGER NOT NULL,
    decided_at TEXT NOT NULL
  );
  CREATE TABLE files (
    id TEXT PRIMARY KEY, user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    name TEXT NOT NULL, size INTEGER NOT NULL, sha256 TEXT, fields TEXT NOT NULL,
    created_at TEXT NOT NULL
  );
  `,
]
