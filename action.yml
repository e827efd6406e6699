name: sqllint
description: Lint SQL files, and show the findings as annotations
branding:
  icon: database
  color: blue

inputs:
  paths:
    description: Files and folders to lint, one on each line
    default: .
  args:
    description: Further arguments of `sqllint lint`, split at white space
    default: ""

runs:
  using: composite
  steps:
    # A branch or a tag may move, so the cache is keyed on the sources themselves.
    - name: Identify the sources
      id: sources
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        hash=$(find Cargo.lock Cargo.toml crates rules sqlfmt.cfg -type f | sort | xargs cat | git hash-object --stdin)
        echo "hash=$hash" >>"$GITHUB_OUTPUT"

    - name: Restore the binary
      id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/sqllint
        key: sqllint-${{ runner.os }}-${{ runner.arch }}-${{ steps.sources.outputs.hash }}

    - name: Build the binary
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        rust=$(sed -n 's/^rust-version = "\(.*\)".*/\1/p' Cargo.toml)
        rustup toolchain install "$rust" --profile minimal --no-self-update
        cargo "+$rust" install --locked --path crates/sqllint --root "$RUNNER_TEMP/sqllint" --target-dir "$RUNNER_TEMP/sqllint-build"

    # Saved before the lint, since a job that fails saves nothing at its end.
    - name: Save the binary
      if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/sqllint
        key: ${{ steps.cache.outputs.cache-primary-key }}

    # The inputs come through the environment, so the shell never reads them as code.
    - name: Lint
      id: lint
      shell: bash
      env:
        SQLLINT_PATHS: ${{ inputs.paths }}
        SQLLINT_ARGS: ${{ inputs.args }}
      run: |
        echo "$RUNNER_TEMP/sqllint/bin" >>"$GITHUB_PATH"
        set -o noglob
        # shellcheck disable=SC2206 # Splitting is the point.
        arguments=(--format github-annotation-native $SQLLINT_ARGS --)
        while read -r path; do
          if [[ -n $path ]]; then arguments+=("$path"); fi
        done <<<"$SQLLINT_PATHS"
        "$RUNNER_TEMP/sqllint/bin/sqllint" lint "${arguments[@]}"
