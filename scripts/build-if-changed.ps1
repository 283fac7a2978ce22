# For cutaway.cmd: builds Cutaway if a source has changed, and prints the name of its folder in target\installs.
$ErrorActionPreference = 'Stop'
$root = Split-Path -Parent $PSScriptRoot
Set-Location -LiteralPath $root

function Get-Checksum([string] $text) {
    $hash = [Security.Cryptography.SHA256]::Create().ComputeHash([Text.Encoding]::UTF8.GetBytes($text))
    [BitConverter]::ToUInt64($hash, 0).ToString()
}

$modules = '.', 'codegen', 'common', 'tools' | Get-ChildItem -Directory | ForEach-Object FullName
$places = @('tools\cli\src\dist', 'tools\cli\src\assembly', 'demos') + ($modules | ForEach-Object { "$_\src\main" })
$poms = @('pom.xml') + ($modules | ForEach-Object { "$_\pom.xml" })
$sources = @($poms | Where-Object { Test-Path $_ } | Get-Item) +
    @($places | Where-Object { Test-Path $_ } | Get-ChildItem -Recurse -File)
$name = Get-Checksum (($sources | ForEach-Object { "$($_.FullName) $($_.Length) $($_.LastWriteTimeUtc.Ticks)" }) -join "`n")
$install = "target\installs\$name"

if (-not (Test-Path $install)) {
    $lock = New-Object Threading.Mutex($false, "cutaway-build-$(Get-Checksum $root)")
    try { [void] $lock.WaitOne() } catch [Threading.AbandonedMutexException] { } # its holder died; it is ours now
    try {
        if (-not (Test-Path $install)) {
            [Console]::Error.WriteLine('Building Cutaway...')
            $maven = if (Get-Command mvn -ErrorAction SilentlyContinue) { 'mvn' } else { '.\mvnw.cmd' }
            if (Test-Path tools\cli\target\cutaway) { Remove-Item -Recurse -Force tools\cli\target\cutaway }
            & $maven --batch-mode --quiet '-Dquick' '-Dmaven.test.skip' --projects ':cli' --also-make package |
                ForEach-Object { [Console]::Error.WriteLine($_) }
            if ($LASTEXITCODE -ne 0) {
                [Console]::Error.WriteLine('cutaway: the build failed')
                exit 3
            }
            New-Item -ItemType Directory -Force target\installs | Out-Null
            # Keeps the two builds before this one, which may still be running.
            Get-ChildItem target\installs -Directory | Sort-Object CreationTime -Descending | Select-Object -Skip 2 |
                Remove-Item -Recurse -Force -ErrorAction SilentlyContinue
            Move-Item tools\cli\target\cutaway $install
        }
    } finally {
        $lock.ReleaseMutex()
    }
}
$name
