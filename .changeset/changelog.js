// How a changeset reads in a changelog: its own words, and nothing else.
export default {
  getReleaseLine: ({ summary }) => `- ${summary.trim().replaceAll('\n', '\n  ')}`,
  // A sibling's release changes nothing here. A floor that is raised on purpose has its own changeset.
  getDependencyReleaseLine: () => '',
}
