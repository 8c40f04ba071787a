CREATE TABLE seawall_idempotency_keys (
  id bytea PRIMARY KEY, owner text NOT NULL, key text NOT NULL, format smallint NOT NULL,
  fingerprint text NOT NULL, status smallint NOT NULL, headers text NOT NULL, body bytea NOT NULL,
  expires_at timestamptz NOT NULL
);
INSERT INTO seawall_idempotency_keys VALUES (
  '\x25ccb3f8f3f79e76266f3ff574adc768b6580f5ce71853d3b36435736a19851a',
  'a', 'k', 1, '159f341959439148371a0439358a1805b469f3242b6f102988d4d8411d8bc855',
  201, '[["content-type","application/json"]]', '{"id":1}', '3000-01-01'
);
