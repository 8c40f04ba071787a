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
  // Keys move to the table of @seawall/server, in its format 1. A stored decline becomes a success.
  `
  CREATE TABLE seawall_idempotency_keys (
    owner TEXT NOT NULL, key TEXT NOT NULL, format INTEGER NOT NULL, fingerprint TEXT NOT NULL,
    status INTEGER NOT NULL, headers TEXT NOT NULL, body BLOB NOT NULL, expires_at INTEGER NOT NULL,
    PRIMARY KEY (owner, key)
  );
  UPDATE idempotency_keys SET answer = '{"status":200,"body":{"status":"declined"}}'
    WHERE answer ->> 'status' = 402;
  INSERT INTO seawall_idempotency_keys
    SELECT owner, key, 1, fingerprint, answer ->> 'status',
      iif(
        answer ->> 'location' IS NULL,
        json_array(json_array('content-type', 'application/json')),
        json_array(
          json_array('content-type', 'application/json'), json_array('location', answer ->> 'location')
        )
      ),
      CAST(answer -> 'body' AS BLOB), created_at + 86400000
    FROM idempotency_keys;

  CREATE TABLE order_intents (
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE, key TEXT NOT NULL,
    order_id TEXT REFERENCES orders ON DELETE CASCADE, PRIMARY KEY (user_id, key)
  );
  CREATE INDEX order_intents_by_order ON order_intents (order_id);
  INSERT INTO order_intents
    SELECT owner, key, orders.id FROM idempotency_keys
    JOIN orders ON orders.id = answer ->> '$.body.id' AND user_id = owner;
  DROP TABLE idempotency_keys;

  ALTER TABLE sessions ADD is_replaced INTEGER NOT NULL DEFAULT 0;
  UPDATE sessions SET is_replaced = rowid NOT IN (SELECT max(rowid) FROM sessions GROUP BY scope);
  CREATE INDEX sessions_by_scope ON sessions (scope);
  CREATE TABLE spent_refresh_tokens (
    digest TEXT PRIMARY KEY, session_id TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE,
    spent_at INTEGER NOT NULL
  );
  CREATE INDEX spent_refresh_tokens_by_session ON spent_refresh_tokens (session_id);

  CREATE TABLE switches (scope TEXT PRIMARY KEY, notice TEXT NOT NULL, flags TEXT NOT NULL);
  `,
]
