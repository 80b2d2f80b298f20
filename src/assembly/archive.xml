<?xml version="1.0" encoding="UTF-8"?>
<!-- What goes into target/farebox-VERSION-PLATFORM.zip. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>${project.build.finalName}</baseDirectory>
  <files>
    <file>
      <source>src/assembly/farebox</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>target/quarkus-app</directory>
      <outputDirectory>app</outputDirectory>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/main/resources/examples</directory>
      <outputDirectory>examples</outputDirectory>
      <fileMode>0644</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}</directory>
      <includes>
        <include>README.md</include>
        <include>CONTRIBUTING.md</include>
        <include>docs/**</include>
      </includes>
      <fileMode>0644</fileMode>
    </fileSet>
  </fileSets>
</assembly>
