<!-- The project of a published binary. The tool puts it beside the generated code and the libraries. -->
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <Nullable>enable</Nullable>
    <RunAnalyzers>false</RunAnalyzers>
    <NuGetAudit>false</NuGetAudit>
    <DebugType>none</DebugType>
  </PropertyGroup>

  <PropertyGroup Label="Speed">
    <PublishAot>true</PublishAot>
    <OptimizationPreference>Speed</OptimizationPreference>
    <InvariantGlobalization>true</InvariantGlobalization>
    <ConcurrentGarbageCollection>false</ConcurrentGarbageCollection>
    <EventSourceSupport>false</EventSourceSupport>
    <!-- The tables are then read from the file as it is mapped, and not unpacked first. -->
    <IlcDehydrate>false</IlcDehydrate>
  </PropertyGroup>

  <ItemGroup>
    <Reference Include="lib/*.dll" />
  </ItemGroup>
</Project>
