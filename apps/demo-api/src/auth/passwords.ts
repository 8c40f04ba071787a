import { scrypt } from 'node:crypto'
import { isSame, randomId } from '../crypto.ts'

export function hashPassword(password: string, salt = randomId()): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, 32, (error, key) =>
      error ? reject(error) : resolve(`${salt}:${key.toString('hex')}`),
    )
  })
}

export async function isPassword(password: string, stored = ':'): Promise<boolean> {
  return isSame(await hashPassword(password, stored.split(':')[0]), stored)
}
