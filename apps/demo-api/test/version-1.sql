-- A database as version 1 left it. Never edit this file.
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
INSERT INTO secrets VALUES ('signing', 'only-for-this-test');
INSERT INTO users VALUES ('customer', 'customer@example.com', 'Demo customer', 'customer', 'retail', '3bb56518c0d0a2d1bf95dc0146cb87c8:4502371924de4615a85f8ca4a2125903ebd6005ba3a396bcc3fa30dff42db4b3', NULL);
INSERT INTO products VALUES ('storm-jacket', 'clothing', 18900, 'USD', 'storm-jacket', 40, '2025-09-02T09:00:00.000Z', '{"en":["Storm jacket","A shell."]}');
INSERT INTO orders VALUES ('SW-1', 'customer', '{"lines":[{"productId":"storm-jacket","qty":1,"price":{"amount":"189.00","currency":"USD"}}],"address":{"name":"Demo customer","street":"1 Harbour Road","city":"Sample Bay","postalCode":"12345","country":"US"},"total":{"amount":"189.00","currency":"USD"}}', '2026-03-01T09:00:00.000Z');
INSERT INTO charges VALUES ('PAY-1', 'SW-1', 'harborpay', 1772355600000);
PRAGMA user_version = 1;
