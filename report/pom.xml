<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netmirror</groupId>
    <artifactId>netmirror-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>netmirror-report</artifactId>
  <description>Draws saved results as HTML, SVG and LaTeX.</description>

  <dependencies>
    <dependency>
      <groupId>org.netmirror</groupId>
      <artifactId>netmirror-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>org.jfree.svg</artifactId>
      <version>5.0.7</version>
    </dependency>
  </dependencies>
</project>
