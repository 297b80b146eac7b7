<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>mirror-api</artifactId>
  <version>1.0</version>
  <description>An analysis through the Java API of netmirror.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <netmirror.version>1.2.0</netmirror.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.netmirror</groupId>
      <artifactId>netmirror-cli</artifactId>
      <version>${netmirror.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>com.example.api.FindChange</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
