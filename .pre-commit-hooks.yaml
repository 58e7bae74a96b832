- id: debtmap
  name: debtmap
  description: Refuse a commit that adds technical debt
  entry: debtmap check --staged
  language: node
  # It follows code between files, so it has to see all of them.
  pass_filenames: false
  files: \.(?:[cm]?[jt]s|[jt]sx|vue|svelte|pyw?|rs|go)$
