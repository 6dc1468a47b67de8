<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.scrawl</groupId>
    <artifactId>scrawl</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scrawl-model</artifactId>
  <description>Text, selections, changes and editing commands, free of screens, files, threads and clocks.</description>

  <dependencies>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>3.1.8</version>
    </dependency>
  </dependencies>
</project>
