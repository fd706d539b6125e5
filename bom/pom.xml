<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of JUnit, Gson and the rest would reach whoever imports it. -->
  <groupId>dev.counterpart</groupId>
  <artifactId>counterpart-bom</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Counterpart BOM</name>
  <description>Keeps Counterpart's artifacts at one version.</description>

  <licenses>
    <license>
      <name>MIT</name>
      <url>https://opensource.org/license/mit</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-json</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-xml</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-formatters</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-dapr</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-generator</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
