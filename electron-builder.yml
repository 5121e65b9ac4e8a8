appId: org.soonest.app
productName: Soonest
copyright: Copyright © 2026 The Soonest developers
icon: assets/icon.png
directories:
  output: release
  buildResources: assets
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

# better-sqlite3 ships Node-API builds, which Electron loads as they are.
npmRebuild: false

# All code is bundled, but for SQLite and HiGHS, which load a binary from beside their own.
files:
  - dist/electron/**
  - dist/lib/**
  - dist/renderer/**
  - dist/towns.tsv.gz
  - '!node_modules/{@types,node-addon-api,zod}/**'
  - '!node_modules/better-sqlite3/{deps,src}/**'
  # The platform is that of the building machine, so each system builds its own.
  - '!node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}.node)'
  - '!node_modules/highs/build/highs.mjs'
asarUnpack: '**/*.node'
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: dist/THIRD-PARTY-LICENSES.txt, to: THIRD-PARTY-LICENSES.txt }

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Changing a fuse breaks the signature, without which Apple silicon will not start the app.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: soonest
    name: Soonest scenario
    description: Soonest scenario
    mimeType: application/x-soonest+json
    role: Editor

win:
  target:
    - { target: nsis, arch: [x64] }
    - { target: portable, arch: [x64] }
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  artifactName: ${productName}-${version}-setup.${ext}
portable:
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  minimumSystemVersion: '13.0'
  category: public.app-category.productivity
  target:
    - { target: dmg, arch: [arm64, x64] }

linux:
  category: Office
  executableName: soonest-desktop
  target: [AppImage, tar.gz]
