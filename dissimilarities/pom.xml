<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netmirror</groupId>
    <artifactId>netmirror-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>netmirror-dissimilarities</artifactId>
  <description>Distances between snapshots.</description>

  <dependencies>
    <dependency>
      <groupId>org.netmirror</groupId>
      <artifactId>netmirror-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netmirror</groupId>
      <artifactId>netmirror-api</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
