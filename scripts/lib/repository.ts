/** The public address of a git remote, without any credential. Nothing for a folder on this machine. */
export function repositoryUrl(remote: string): string | undefined {
  // As in git@example.com:team/project.git
  const address = remote.trim().replace(/^[\w.-]+@([\w.-]+):(?!\/)/, 'ssh://$1/')
  if (!/^(https?|ssh|git):\/\//.test(address)) return
  const { protocol, host, hostname, pathname } = new URL(address)
  const path = pathname.replace(/(\.git)?\/?$/, '')
  return `git+https://${protocol === 'https:' ? host : hostname}${path}.git`
}
