<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.seqbayes</groupId>
  <artifactId>seqbayes-bom</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>
  <name>seqbayes bill of materials</name>
  <description>The versions of the seqbayes libraries, to import.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>bayes-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>censoring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>allocation</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>selection</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>validation</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>study</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.seqbayes</groupId>
        <artifactId>spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- There is no parent, whose own dependencies would be imported too. This lets "mvn spotless:apply" pass by. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
