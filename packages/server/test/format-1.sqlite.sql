CREATE TABLE seawall_idempotency_keys (
  owner TEXT NOT NULL, key TEXT NOT NULL, format INTEGER NOT NULL, fingerprint TEXT NOT NULL,
  status INTEGER NOT NULL, headers TEXT NOT NULL, body BLOB NOT NULL, expires_at INTEGER NOT NULL,
  PRIMARY KEY (owner, key)
);
INSERT INTO seawall_idempotency_keys VALUES (
  'a', 'k', 1, '159f341959439148371a0439358a1805b469f3242b6f102988d4d8411d8bc855',
  201, '[["content-type","application/json"]]', CAST('{"id":1}' AS BLOB), 32503680000000
);
