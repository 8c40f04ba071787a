-- A database as version 2 left it, with one product and one order. Never edit this file.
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
INSERT INTO secrets VALUES ('signing', 'only-for-this-test');
INSERT INTO products VALUES ('duffel', 'bags', 9500, 'USD', 'duffel', 26, '2025-02-18T09:00:00.000Z', '{"en":["Sailcloth duffel","Sixty litres, sewn from retired sails."],"ko":["돛천 더플백","수명을 다한 돛으로 만든 60리터 가방입니다."],"de":["Segeltuchtasche","Sechzig Liter, genäht aus ausgedienten Segeln."],"ar":["حقيبة من قماش الأشرعة","سعة ستين لترًا، مصنوعة من أشرعة قديمة."]}');
INSERT INTO users VALUES ('customer', 'customer@example.com', 'Demo customer', 'customer', 'retail', '7499ec0df475fc508d35171b5f1ec70c:4c62c08f23f94675316721b70fe7f7a879a305eed6be820999948e3b5bc88724', NULL);
INSERT INTO users VALUES ('member', 'member@example.com', 'Club member', 'customer', 'retail', '7499ec0df475fc508d35171b5f1ec70c:4c62c08f23f94675316721b70fe7f7a879a305eed6be820999948e3b5bc88724', NULL);
INSERT INTO users VALUES ('admin', 'admin@example.com', 'Shop admin', 'admin', 'retail', '7499ec0df475fc508d35171b5f1ec70c:4c62c08f23f94675316721b70fe7f7a879a305eed6be820999948e3b5bc88724', NULL);
INSERT INTO orders VALUES ('SW-59EE740FBE9C', 'customer', '{"lines":[{"productId":"duffel","qty":1,"price":{"amount":"95.00","currency":"USD"}}],"address":{"name":"Demo customer","street":"1 Harbour Road","city":"Sample Bay","postalCode":"12345","country":"US"},"note":"","total":{"amount":"95.00","currency":"USD"}}', '2026-12-24T10:10:45.847Z');
INSERT INTO charges VALUES ('PAY-05D78193F072', 'SW-59EE740FBE9C', 'harborpay', 1798107046185);
INSERT INTO idempotency_keys VALUES ('customer', 'e60dc9b4-eebd-4d34-9deb-88c0f0208a14', 'ef5281b7e73cbb2a9bd47405d8104e1de134f074def79a9161bd01201baed101', '{"status":201,"body":{"id":"SW-59EE740FBE9C","lines":[{"productId":"duffel","qty":1,"price":{"amount":"95.00","currency":"USD"}}],"address":{"name":"Demo customer","street":"1 Harbour Road","city":"Sample Bay","postalCode":"12345","country":"US"},"note":"","total":{"amount":"95.00","currency":"USD"},"payment":{"status":"none"},"createdAt":"2026-12-24T10:10:45.847Z"},"location":"/api/orders/SW-59EE740FBE9C"}', 1798107045848);
INSERT INTO idempotency_keys VALUES ('customer', '03fa7736-bf34-4426-ad13-20166772d87d', 'bc37197178398176b833c949535436f12cbbaf82c2d325ecf7730017b8670cf3', '{"status":201,"body":{"status":"paid","reference":"PAY-05D78193F072","provider":"harborpay"}}', 1798107046194);
INSERT INTO consents VALUES ('c063cb2d5c8e149f5e048dc6', 1, 0, '2026-12-24T10:10:42.717Z');
PRAGMA user_version = 2;
