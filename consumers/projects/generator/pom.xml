<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.acme</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent/pom.xml</relativePath>
  </parent>

  <artifactId>generator</artifactId>

  <properties>
    <main>GeneratedModel</main>
    <contracts>${counterpart.root}/generator/src/test/resources/dev/counterpart/generator</contracts>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.counterpart</groupId>
      <artifactId>counterpart-json</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.counterpart</groupId>
      <artifactId>counterpart-xml</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.counterpart</groupId>
        <artifactId>counterpart-maven-plugin</artifactId>
        <version>${counterpart.version}</version>
        <executions>
          <execution>
            <id>shop</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <inputs>
                <input>${contracts}/shop/Shop.dll</input>
              </inputs>
              <types>
                <type>Shop.Contracts.Order</type>
              </types>
              <packageName>com.acme.shop</packageName>
              <dateTime>instant</dateTime>
              <failOnWarning>true</failOnWarning>
            </configuration>
          </execution>
          <execution>
            <id>notes</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <inputs>
                <input>src/main/contracts/note.xsd</input>
              </inputs>
              <packageName>com.acme.notes</packageName>
              <serializer>xml</serializer>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <!-- The parent's list of source folders would hide those that the plugin adds. -->
            <configuration combine.self="override">
              <compilerArgs>
                <arg>-Xlint:all</arg>
                <arg>-Werror</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
