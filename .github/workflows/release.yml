name: Release

# Only a commit that has passed CI on main is released.
on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]

concurrency: release

jobs:
  release:
    if: >-
      github.event.workflow_run.conclusion == 'success' &&
      github.event.workflow_run.event == 'push' &&
      github.event.workflow_run.head_sha == github.sha
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # For provenance and trusted publishing.
      id-token: write
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm install --global pnpm@12.30.1
      - run: pnpm install --frozen-lockfile
      - id: changesets
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          echo "pending=$(find .changeset -name '*.md' ! -name README.md | wc -l)" >> "$GITHUB_OUTPUT"

      - name: Open or update the release pull request
        if: steps.changesets.outputs.pending != '0'
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          pnpm changeset version
          pnpm api:update
          git switch --force-create release
          git add --all
          git commit --message 'Release packages'
          git push --force origin release
          if [ -z "$(gh pr list --head release --json number --jq '.[].number')" ]; then
            gh pr create --base main --head release --title 'Release packages' --body 'Merging this publishes the new versions.'
          fi

      - name: Publish the versions that the registry lacks
        if: steps.changesets.outputs.pending == '0'
        env:
          pnpm_config_provenance: true
        run: |
          pnpm release
          git push origin --tags
