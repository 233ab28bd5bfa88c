# The navigation is added when the site is built.
site_name: rorolex
copyright: The encoding is model-written and is not legal advice.
use_directory_urls: false
strict: true
validation:
  omitted_files: warn
  unrecognized_links: warn
  anchors: warn
theme:
  name: material
  font: false
  icon:
    logo: material/ferry
  palette:
    primary: custom
  features: [navigation.tabs, navigation.prune, navigation.footer, search.highlight]
plugins: [search, offline]
extra:
  generator: false
  polyfills: [assets/iframe-worker.js]
extra_css: [assets/parts.css, assets/site.css]
extra_javascript: [assets/print.js]
markdown_extensions:
  - attr_list
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      toc_depth: 2
