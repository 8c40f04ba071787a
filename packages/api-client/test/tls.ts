import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:https'
import { onTestFinished } from 'vitest'

/** One DER value of under 64 kB. */
function der(tag, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)))
  const size = body.length
  const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255]
  return Buffer.concat([Buffer.from([tag, ...length]), body])
}
const sequence = (...parts) => der(0x30, ...parts)

/** Made anew for each test, so that no private key lies in the repository. */
function selfSigned() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519')
  const ed25519 = sequence(der(0x06, [43, 101, 112]))
  const commonName = sequence(der(0x31, sequence(der(0x06, [85, 4, 3]), der(0x0c, 'localhost'))))
  const validity = sequence(der(0x17, '200101000000Z'), der(0x17, '491231000000Z'))
  const key = publicKey.export({ type: 'spki', format: 'der' })
  const fields = sequence(der(0x02, [1]), ed25519, commonName, validity, commonName, key)
  const signed = sequence(fields, ed25519, der(0x03, [0], sign(null, fields, privateKey)))
  return {
    cert: new X509Certificate(signed).toString(),
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
  }
}

/** An HTTPS server for `localhost` on loopback, which no client trusts unless it is given `cert`. */
export async function listenWithTls() {
  const identity = selfSigned()
  const server = createServer(identity, (_, response) => response.end('secure'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `https://127.0.0.1:${server.address().port}`, cert: identity.cert }
}
