# Publishes the site, with the viewer under viewer/. Set Pages' source to "GitHub Actions" first.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    # The system that the build is tested on.
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: ./run docs
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/docs/html

  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      id-token: write
      pages: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
