<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.seqbayes</groupId>
    <artifactId>seqbayes-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>allocation</artifactId>
  <name>seqbayes allocation</name>
  <description>System structures, allocation designs and their risk.</description>

  <dependencies>
    <dependency>
      <groupId>org.seqbayes</groupId>
      <artifactId>bayes-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>
</project>
