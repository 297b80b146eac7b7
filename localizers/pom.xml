<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netmirror</groupId>
    <artifactId>netmirror-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>netmirror-localizers</artifactId>
  <description>Localizers, tests and graph statistics.</description>

  <dependencies>
    <dependency>
      <groupId>org.netmirror</groupId>
      <artifactId>netmirror-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- Its classes were released in this artifact, so builds that depend on this one get them. -->
      <groupId>org.netmirror</groupId>
      <artifactId>netmirror-detection</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
    </dependency>
    <dependency>
      <groupId>nl.cwts</groupId>
      <artifactId>networkanalysis</artifactId>
      <version>1.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.netmirror</groupId>
      <artifactId>netmirror-api</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
